"""One module for each subcommand of `sicams`."""
