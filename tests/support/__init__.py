"""Second methods for the tests. They work on written files and share no geometry with gearcad."""
