"""One function a job. A command and its Processing algorithm call the same one."""
