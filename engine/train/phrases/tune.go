package main

func (j *job) tune() error { return nil }
