"""One thin algorithm a file. Each imports its job, and the libraries, only when it runs."""
