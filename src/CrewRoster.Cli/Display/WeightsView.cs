using CrewRoster.Core.Text;
using CrewRoster.Messages.Text;
using CrewRoster.Reports;
using CrewRoster.Reports.Tables;
using CrewRoster.V1;

namespace CrewRoster.Cli.Display;

/// <summary>AHP weights and their consistency, for the group and for each expert.</summary>
internal static class WeightsView
{
    private const double MostConsistentRatio = 0.1;

    public static void Write(Screen screen, DeriveWeightsResponse response, Language language)
    {
        var group = new ExpertWeights
        {
            Name = language.Say("weights.the-group"),
            Weights = { response.Weights },
            LambdaMax = response.LambdaMax,
            ConsistencyIndex = response.ConsistencyIndex,
            ConsistencyRatio = response.ConsistencyRatio,
            Inconsistencies = { response.Inconsistencies },
        };
        ExpertWeights[] columns = response.Experts is [var alone] ? [alone] : [group, .. response.Experts];
        screen.Table(Weights(columns, language));
        screen.Line();

        foreach (var column in columns.Where(column => column.Inconsistencies.Count > 0))
        {
            screen.Prose(new Phrase(language.Say("weights.inconsistent", ("name", column.Name)), Tone.Bad));
            screen.Table(Inconsistencies(column, language));
            screen.Line();
        }

        screen.Warnings(language, response.Warnings.Select(warning => language.Say(warning)));
        if (Array.TrueForAll(columns, column => column.ConsistencyRatio <= MostConsistentRatio))
        {
            screen.Line(new Phrase(language.Say("weights.consistent", ("most", MostConsistentRatio)), Tone.Good));
        }
    }

    private static Table Weights(ExpertWeights[] columns, Language language)
    {
        var experts = columns.Skip(1).Select(expert => (Cell)Path.GetFileName(expert.Name));
        return new(
            "",
            [language.Say("header.rule"), language.Say(columns.Length == 1 ? "weights.weight" : "weights.group"), .. experts],
            [
                .. columns[0].Weights.Select((weight, rule) => RowOf(weight.RuleId, column => Cell.Penalty(column.Weights[rule].Weight))),
                RowOf("", _ => ""),
                RowOf("λmax", column => Index(column.LambdaMax)),
                RowOf("CI", column => Index(column.ConsistencyIndex)),
                RowOf("CR", column => Index(column.ConsistencyRatio).In(column.ConsistencyRatio <= MostConsistentRatio ? Tone.Good : Tone.Bad)),
            ]);

        Row RowOf(string name, Func<ExpertWeights, Cell> read) => new([name, .. columns.Select(read)]);

        static Cell Index(double value) => Cell.Figure(Shown.Fixed(value, 3));
    }

    private static Table Inconsistencies(ExpertWeights column, Language language) => new(
        "",
        [language.Say("weights.row"), language.Say("weights.column"), language.Say("weights.given"), language.Say("weights.implied")],
        [.. column.Inconsistencies.Select(odd => new Row([odd.RowRuleId, odd.ColumnRuleId, Cell.Figure(Ratio(odd.Given)), Cell.Figure(Ratio(odd.Implied))]))]);

    private static string Ratio(double value) =>
        value >= 1 ? Shown.Fixed(value, 1).Replace(".0", "", StringComparison.Ordinal) : "1/" + Ratio(1 / value);
}
