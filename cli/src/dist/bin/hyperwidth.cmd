@echo off
rem Starts Hyperwidth from an unpacked distribution. HYPERWIDTH_OPTS holds options for the JVM.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "JAR=%~dp0..\lib\hyperwidth.jar"
set "FLAGS=-XX:MaxRAMPercentage=50 --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow"
rem A JVM that cannot start exits with 1, which here means "no". It refuses two collectors.
set "COLLECTOR=-XX:+UseSerialGC"
"%JAVA%" %FLAGS% %COLLECTOR% %HYPERWIDTH_OPTS% --dry-run -cp "%JAR%" org.hyperwidth.cli.Main <nul >nul 2>&1 && goto run
set "COLLECTOR="
"%JAVA%" %FLAGS% %HYPERWIDTH_OPTS% --dry-run -cp "%JAR%" org.hyperwidth.cli.Main <nul 1>&2 || exit /b 4
:run
"%JAVA%" %FLAGS% %COLLECTOR% "-Dhyperwidth.home=%~dp0.." %HYPERWIDTH_OPTS% -cp "%JAR%" org.hyperwidth.cli.Main %*
exit /b %ERRORLEVEL%
