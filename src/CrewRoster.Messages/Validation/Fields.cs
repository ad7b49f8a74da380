using CrewRoster.Core.Model;

namespace CrewRoster.Messages.Validation;

/// <summary>Checks the fields of one message, which lies at a path and belongs to something that a fault should name.</summary>
internal sealed record Fields(Faults Faults, string Path, string Owner)
{
    public void Add(string field, string message) => Faults.Add(field.Length == 0 ? Path : $"{Path}.{field}", message);

    public Fields Of(string field) => this with { Path = $"{Path}.{field}" };

    public int Number(string field, int? value, int min, int max) => Faults.InRange($"{Path}.{field}", value, min, max, Owner);

    public int? Optional(string field, bool given, int value, int min, int max) => given ? Number(field, value, min, max) : null;

    public TimeBand Band(string field, V1.TimeBand? band)
    {
        if (band is null)
        {
            Add(field, $"Missing in {Owner}; give start_minute and end_minute.");
            return new("", 0, 0);
        }

        return new(
            Faults.Name($"{Path}.{field}.name", band.Name),
            Of(field).Number("start_minute", band.StartMinute, 0, Duty.MinutesPerDay - 1),
            Of(field).Number("end_minute", band.EndMinute, 0, Duty.MinutesPerDay));
    }
}
