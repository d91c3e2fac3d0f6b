@echo off
rem Runs the command line of the package that holds this file.
setlocal DisableDelayedExpansion
for %%H in ("%~dp0..") do set "ZEROCROSS_HOME=%%~fH"

set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME (if exist "%JAVA%" goto run) else (where /q java.exe && goto run)
echo zerocross: cannot find java. Install JDK 17 or later, or set JAVA_HOME 1>&2
exit /b 1

:run
"%JAVA%" "-Dzerocross.home=%ZEROCROSS_HOME%" %JAVA_OPTS% -cp "%ZEROCROSS_HOME%\lib\*" org.zerocross.cli.Zerocross %*
exit /b %ERRORLEVEL%
