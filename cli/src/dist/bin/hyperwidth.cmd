@echo off
rem Starts Hyperwidth from an unpacked distribution. HYPERWIDTH_OPTS holds options for the JVM.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseSerialGC -XX:MaxRAMPercentage=50 --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow "-Dhyperwidth.home=%~dp0.." %HYPERWIDTH_OPTS% -cp "%~dp0..\lib\hyperwidth.jar" org.hyperwidth.cli.Main %*
exit /b %ERRORLEVEL%
