"""The desktop side: menu, dock and library set-up."""
