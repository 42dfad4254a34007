"""Running text: its tokens, and the stages that read them. pipeline.py lists those in order."""
