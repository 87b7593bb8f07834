"""Which tracks there are: find a change, propose hypotheses for it, and keep the likeliest."""
