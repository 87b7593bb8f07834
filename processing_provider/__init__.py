"""The Processing algorithms, and the styled layers that they and the dock share."""
