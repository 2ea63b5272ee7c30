"""The view: an MCP App that a host shows beside a calculation's answer. docs/view.md says how its parts fit."""
