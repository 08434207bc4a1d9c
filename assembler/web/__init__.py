"""The web application: pages for officers and lawyers, and the JSON API."""
