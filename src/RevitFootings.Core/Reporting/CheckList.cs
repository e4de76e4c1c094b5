namespace RevitFootings.Core.Reporting;

/// <summary>Gathers a foundation's checks, finding the combination that governs each.</summary>
internal sealed class CheckList
{
    private readonly List<Check> checks = [];

    public IReadOnlyList<Check> Items => checks;

    /// <summary>Adds the worst of <paramref name="cases"/>; nothing when there is none.</summary>
    /// <remarks><paramref name="verify"/> runs again when the note is printed, so what it captures must not change.</remarks>
    public void Add<T>(string id, string clause, Unit unit, IEnumerable<T> cases, Func<T, Trace?, Ratio> verify, bool binding = true, bool rule = false)
        where T : INamedCase
    {
        (T Case, Ratio Ratio)? worst = null;
        foreach (var candidate in cases)
        {
            var ratio = verify(candidate, null);
            if (worst is not { } known || ratio.IsWorseThan(known.Ratio))
            {
                worst = (candidate, ratio);
            }
        }

        if (worst is { } governing)
        {
            checks.Add(Make(id, clause, unit, governing.Case.Name, governing.Ratio, trace => verify(governing.Case, trace)) with { Binding = binding, IsRule = rule });
        }
    }

    /// <summary>Adds a check whose governing combination is already known.</summary>
    public void Add(string id, string clause, Unit unit, string combination, Func<Trace?, Ratio> verify, bool binding = true) =>
        checks.Add(Make(id, clause, unit, combination, verify(null), verify) with { Binding = binding });

    /// <summary>Adds a limit of proportion or detailing.</summary>
    public void AddRule(string id, string clause, Unit unit, Func<Trace?, Ratio> verify, bool binding = true) =>
        checks.Add(Make(id, clause, unit, "", verify(null), verify) with { Binding = binding, IsRule = true });

    public void AddRange(IEnumerable<Check> others) => checks.AddRange(others);

    private static Check Make(string id, string clause, Unit unit, string combination, Ratio ratio, Func<Trace?, Ratio> verify) => new()
    {
        Id = id,
        Clause = clause,
        Combination = combination,
        Demand = double.IsFinite(ratio.Demand) ? ratio.Demand : Ratio.Ceiling * Finite(ratio.Capacity),
        Capacity = Finite(ratio.Capacity),
        Unit = unit,
        Utilisation = ratio.Utilisation,
        Explain = () =>
        {
            var trace = new Trace();
            verify(trace);
            return [.. trace.Steps.Where(step => double.IsFinite(step.Value))];
        },
    };

    private static double Finite(double value) => double.IsFinite(value) ? value : 0;
}
