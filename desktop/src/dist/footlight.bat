@echo off
rem Starts Footlight. JAVA_HOME picks the Java, and JAVA_OPTS adds options for it.
setlocal
set "FOOTLIGHT_JAVA=java"
if defined JAVA_HOME set "FOOTLIGHT_JAVA=%JAVA_HOME%\bin\java"
"%FOOTLIGHT_JAVA%" "@%~dp0java.options" %JAVA_OPTS% --module-path "%~dp0..\lib\javafx" -cp "%~dp0..\lib\*" dev.footlight.desktop.Main %*
exit /b %ERRORLEVEL%
