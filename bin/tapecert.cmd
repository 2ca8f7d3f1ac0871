@node "%~dp0tapecert" %*
