@echo off
rem Starts Entrain. JAVA_HOME chooses the Java, 17 or later, and JAVA_OPTS passes options to it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

rem Entrain writes UTF-8. The console's code page is put back afterwards.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "PAGE=%%p"
chcp 65001 >nul <nul
"%JAVA%" -XX:CompileThresholdScaling=4 %JAVA_OPTS% -jar "%~dp0..\lib\entrain.jar" %*
set "STATUS=%ERRORLEVEL%"
chcp %PAGE% >nul <nul
exit /b %STATUS%
