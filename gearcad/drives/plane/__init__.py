"""Parts with any plane outline, and the mate of one. Other plane gearing builds on it."""
