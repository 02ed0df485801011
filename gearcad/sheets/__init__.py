"""The views and sheets that families share. Each is handed the parts that it draws."""
