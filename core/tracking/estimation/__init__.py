"""The filter run on the model, for a given set of tracks."""
