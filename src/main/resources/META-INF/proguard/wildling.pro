# Rules for R8 and ProGuard. Resources are loaded by absolute name, so classes may be renamed.

# The platform finds an enum's constants by reflection.
-keepclassmembers enum io.wildling.** {
  public static **[] values();
  public static ** valueOf(java.lang.String);
}

# Training and the command line use libraries, and parts of Java, that detection does without.
-dontwarn io.wildling.**
