"""The shape of each kind of file. Values stay text here, so that each keeps its position."""
