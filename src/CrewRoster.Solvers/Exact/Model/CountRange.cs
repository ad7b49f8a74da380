namespace CrewRoster.Solvers.Exact.Model;

/// <summary>How many times the rosters of a case break a rule, with both ends included.</summary>
internal sealed record CountRange(int Least = 0, int Most = int.MaxValue);
