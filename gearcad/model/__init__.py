"""What every step speaks of: keys, worksheets, warnings, and the records of a part and a drive."""
