"""The two ways a job stops early."""


class InputError(Exception):
    """Input that cannot be used. The message names the file, the place and the cure."""


class Cancelled(Exception):
    """The user asked the job to stop."""
