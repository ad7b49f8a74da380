using CrewRoster.V1;

namespace CrewRoster.Cli.Display;

/// <summary>AHP weights and their consistency, for the group and for each expert.</summary>
internal static class WeightsView
{
    private const double MostConsistentRatio = 0.1;

    public static void Write(Screen screen, DeriveWeightsResponse response)
    {
        var group = new ExpertWeights
        {
            Name = "The group",
            Weights = { response.Weights },
            LambdaMax = response.LambdaMax,
            ConsistencyIndex = response.ConsistencyIndex,
            ConsistencyRatio = response.ConsistencyRatio,
            Inconsistencies = { response.Inconsistencies },
        };
        var alone = response.Experts.Count == 1;
        ExpertWeights[] columns = alone ? [response.Experts[0]] : [group, .. response.Experts];

        var experts = columns.Skip(1).Select(expert => ">" + Path.GetFileName(expert.Name));
        var table = new TextTable(["Rule", alone ? ">Weight" : ">Group", .. experts]);
        for (var i = 0; i < response.Weights.Count; i++)
        {
            table.Add([response.Weights[i].RuleId, .. columns.Select(column => new Phrase(Format.Penalty(column.Weights[i].Weight)))]);
        }

        table.Add();
        table.Add(["λmax", .. columns.Select(column => new Phrase(Format.Fixed(column.LambdaMax, 3)))]);
        table.Add(["CI", .. columns.Select(column => new Phrase(Format.Fixed(column.ConsistencyIndex, 3)))]);
        table.Add(["CR", .. columns.Select(column => new Phrase(Format.Fixed(column.ConsistencyRatio, 3), ToneOf(column)))]);
        screen.Table(table);
        screen.Line();

        foreach (var column in columns.Where(column => column.Inconsistencies.Count > 0))
        {
            WriteInconsistencies(screen, column);
        }

        screen.Warnings(Core.Text.Language.English, response.Warnings.Select(warning => warning.Message));
        if (Array.TrueForAll(columns, column => column.ConsistencyRatio <= MostConsistentRatio))
        {
            screen.Line(new Phrase("The judgements are consistent", Tone.Good), ": CR is at most 0.1.");
        }
    }

    private static Tone ToneOf(ExpertWeights column) => column.ConsistencyRatio <= MostConsistentRatio ? Tone.Good : Tone.Bad;

    private static void WriteInconsistencies(Screen screen, ExpertWeights column)
    {
        screen.Prose(new Phrase($"{column.Name} is inconsistent", Tone.Bad), ". These judgements are most at odds with the rest:");
        var table = new TextTable("Row", "Column", ">Given", ">The rest imply");
        foreach (var odd in column.Inconsistencies)
        {
            table.Add(odd.RowRuleId, odd.ColumnRuleId, Ratio(odd.Given), Ratio(odd.Implied));
        }

        screen.Table(table);
        screen.Line();
    }

    private static string Ratio(double value) =>
        value >= 1 ? Format.Fixed(value, 1).Replace(".0", "", StringComparison.Ordinal) : "1/" + Ratio(1 / value);
}
