@echo off
rem The launcher for Windows. UNTESTED: it has not been run on Windows.
rem It builds the command line if that is missing; after changing the sources, run "mvn process-classes".
setlocal
set "ROOT=%~dp0.."
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

rem The command line runs from its classes, so the build stops before the small model and the jars.
if exist "%ROOT%\target\default-model.stamp" goto run
echo wildling: building; this takes up to a minute, once 1>&2
set "MAVEN_OPTS=-XX:TieredStopAtLevel=1 %MAVEN_OPTS%"
call mvn -B -q -Dquick -Dmaven.test.skip -Dmodels=default -f "%ROOT%\pom.xml" process-classes 1>&2 <nul
if errorlevel 1 exit /b 1

:run
for /f "usebackq delims=" %%L in ("%ROOT%\target\classpath") do set "LIBRARIES=%%L"
"%JAVA%" --enable-native-access=ALL-UNNAMED %JAVA_OPTS% ^
  -cp "%ROOT%\target\classes;%ROOT%\target\csv;%LIBRARIES%" io.wildling.cli.Main %*
exit /b %ERRORLEVEL%
