"""An oracle whose blocks are spread over a pool of workers."""
