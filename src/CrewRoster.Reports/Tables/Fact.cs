namespace CrewRoster.Reports.Tables;

/// <summary>One line of a summary. A page sets the value large, with the remark under it.</summary>
/// <param name="Joint">What stands between the two in a line of text.</param>
internal sealed record Fact(string Label, Cell Value, string Remark = "", string Joint = ", ")
{
    /// <summary>For the terminal, where each fact reads as a sentence.</summary>
    public static Table AsLines(IEnumerable<Fact> facts) => Table.Bare(facts.Select(fact => new Row([fact.Label, fact.Line.In(fact.Value.Tone)])));

    private Cell Line => Cell.Prose(Remark.Length == 0 ? Value.Text : Value.Text + Joint + Remark + (Joint.EndsWith('(') ? ")" : ""));
}
