@echo off
rem The launcher for Windows. UNTESTED: it has not been run on Windows.
rem It builds the command line if that is missing; after changing the sources, run "mvn package".
setlocal
set "ROOT=%~dp0.."
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

if not exist "%ROOT%\target\wildling-*-cli.jar" (
  echo wildling: building; this takes a minute or two, once 1>&2
  call mvn -B -q -Dquick -Dmaven.test.skip -f "%ROOT%\pom.xml" package 1>&2 <nul
  if errorlevel 1 exit /b 1
)
for %%J in ("%ROOT%\target\wildling-*-cli.jar") do set "JAR=%%~fJ"
"%JAVA%" %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
