"""What a unit owes, in a storm or an incident alike: measures, deadlines and reports."""
