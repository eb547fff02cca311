"""Japanese electronic deliveries."""
