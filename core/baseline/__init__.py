"""From Readings to a Model: time clusters, mean, covariance and whitening."""
