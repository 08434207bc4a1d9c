"""What the web application keeps: issued contracts, drafts, accounts and the audit log."""
