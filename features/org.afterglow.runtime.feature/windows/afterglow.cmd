@echo off
rem Starts Afterglow from an unpacked product. JAVA_HOME picks the Java, and AFTERGLOW_JAVA_OPTIONS adds to its options.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
for %%J in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~fJ"
rem These shorten the start of the commands that open no window.
set "OPTIONS=-XX:+IgnoreUnrecognizedVMOptions -XX:+UseSerialGC -XX:-UsePerfData -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0"
if "%~1"=="convert" set "OPTIONS=%OPTIONS% -XX:TieredStopAtLevel=1"
if "%~1"=="open" set "OPTIONS="
if "%~1"=="" set "OPTIONS="
"%JAVA%" %OPTIONS% %AFTERGLOW_JAVA_OPTIONS% "-Dafterglow.launcher=%LAUNCHER%" -cp "%~dp0plugins\*" org.afterglow.cli.Main %*
exit /b %ERRORLEVEL%
