"""The course as a site for any file server, with Python in the browser."""
