@echo off
rem Runs trimem. JAVA_HOME picks the Java; TRIMEM_JAVA_OPTS adds JVM options, such as -Xmx8g.
setlocal
for %%H in ("%~dp0..") do set "home=%%~fH"

set "java="
for %%J in (java.exe) do set "java=%%~$PATH:J"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%java%" (
    echo trimem: Java was not found. Install Java 17 or later, or point JAVA_HOME to it. 1>&2
    exit /b 1
)

"%java%" -version 2>&1 | findstr /r /c:"version .1\.[0-9]" /c:"version .9[^0-9]" /c:"version .1[0-6][^0-9]" >nul
if not errorlevel 1 (
    echo trimem: "%java%" is too old. Install Java 17 or later, or point JAVA_HOME to it. 1>&2
    exit /b 1
)

rem Java refuses to start with two collectors, so ours gives way to one that the user names.
set "collector="
set | findstr /r /i /c:"^TRIMEM_JAVA_OPTS=" /c:"^JAVA_TOOL_OPTIONS=" /c:"^JDK_JAVA_OPTIONS=" /c:"^_JAVA_OPTIONS=" | findstr /l "+UseG1GC +UseSerialGC +UseZGC +UseShenandoahGC +UseEpsilonGC" >nul
if not errorlevel 1 set "collector=-XX:-UseParallelGC"

"%java%" "@%home%\lib\jvm.options" %collector% "-Dtrimem.home=%home%" %TRIMEM_JAVA_OPTS% ^
    --module-path "%home%\lib" --module org.trimem.cli/org.trimem.cli.Main %*
exit /b %errorlevel%
