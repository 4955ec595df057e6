@echo off
rem Starts Afterglow from an unpacked product, with the Java in it, or else that of JAVA_HOME or the PATH.
rem AFTERGLOW_JAVA_OPTIONS adds to its options.
setlocal
set "PRODUCT=%~dp0"
set "JAVA="
for %%J in (java.exe) do set "JAVA=%%~$PATH:J"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%PRODUCT%runtime\bin\java.exe" set "JAVA=%PRODUCT%runtime\bin\java.exe"
if not defined JAVA goto noJava
if not exist "%JAVA%" goto noJava

rem An upgrade in place leaves old jars in plugins, so only the list of bundles knows the right ones.
set "CLASSES="
for /f "usebackq eol=# tokens=1,3 delims=," %%A in ("%PRODUCT%configuration\org.eclipse.equinox.simpleconfigurator\bundles.info") do (
  if "%%A"=="org.eclipse.equinox.launcher" set "LAUNCHER=%PRODUCT%%%B"
  for %%N in (org.afterglow.cli org.afterglow.support org.afterglow.emulation org.apache.commons.cli com.google.gson) do (
    if "%%A"=="%%N" call :add %%B
  )
  if "%%A"=="org.afterglow.hardcopy" call :addFolder %%B
)

rem These shorten the start of the commands that open no window.
set "OPTIONS=-XX:+UseSerialGC -XX:-UsePerfData -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0"
if "%~1"=="convert" set "OPTIONS=%OPTIONS% -XX:TieredStopAtLevel=1 -XX:C1InlineStackLimit=20"
rem Java 24 and later would warn of the native code in SWT and JNA, and of Equinox's use of Unsafe.
set "WORKBENCH=--enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow"
if "%~1"=="open" set "OPTIONS=%WORKBENCH%"
if "%~1"=="" set "OPTIONS=%WORKBENCH%"
"%JAVA%" -XX:+IgnoreUnrecognizedVMOptions %OPTIONS% %AFTERGLOW_JAVA_OPTIONS% "-Dafterglow.launcher=%LAUNCHER%" -cp "%CLASSES:~1%" org.afterglow.cli.Main %*
exit /b %ERRORLEVEL%

:add
set "CLASSES=%CLASSES%;%PRODUCT%%1"
exit /b

:addFolder
set "CLASSES=%CLASSES%;%PRODUCT%%1*;%PRODUCT%%1lib/*"
exit /b

:noJava
if not defined JAVA set "JAVA=java.exe"
echo afterglow: "%JAVA%" not found; install Java 17 or later, or use the archive that comes with Java 1>&2
rem After a double click, the window would close before this is read.
if "%~1"=="" pause
exit /b 1
