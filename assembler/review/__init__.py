"""The legal team's tools: check, the review book, redlines, approval."""
