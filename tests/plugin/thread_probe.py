"""Runs the checks on tasks inside the desktop."""

from probing import probe
from thread_checks import check_all

probe(check_all)
