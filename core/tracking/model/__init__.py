"""The state space: nuisance states, tracks, causes, and what is observed of them."""
