"""The sheets of racks."""
