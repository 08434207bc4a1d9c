"""Each route names the role that it admits in the type of its `visit`."""
