"""Runs the models that `orthoepy train` writes."""
