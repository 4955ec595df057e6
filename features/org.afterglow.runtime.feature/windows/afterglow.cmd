@echo off
rem Starts Afterglow from an unpacked product. JAVA_HOME picks the Java, and AFTERGLOW_JAVA_OPTIONS adds to its options.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
for %%J in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~fJ"
"%JAVA%" %AFTERGLOW_JAVA_OPTIONS% "-Dafterglow.launcher=%LAUNCHER%" -cp "%~dp0plugins\*" org.afterglow.cli.Main %*
exit /b %ERRORLEVEL%
