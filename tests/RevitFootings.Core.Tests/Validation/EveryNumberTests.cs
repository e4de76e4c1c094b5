using System.Collections;
using System.Reflection;
using RevitFootings.Core.Codes;
using RevitFootings.Core.Detailing;
using RevitFootings.Core.Foundations;
using RevitFootings.Core.Geometry;
using RevitFootings.Core.Loads;

namespace RevitFootings.Core.Tests.Validation;

/// <summary>Walks the input records, so that a number added to them without a range fails here.</summary>
public sealed class EveryNumberTests
{
    private static readonly CombinationFactors Psi = new(0.7, 0.5, 0.3);

    private static readonly Foundation Pad = new()
    {
        Mark = "S1",
        Kind = FoundationKind.Pad,
        Settings = new() { Soil = new() { DesignBearing = 0.3 }, Code = new() { PsiImposed = Psi, PsiSnow = Psi, PsiWind = Psi } },
        Supports = [new() { X = 0.4, Y = 0.4, Pedestal = new(0.6, 0.6, 0.5), Loads = [new("G", ActionType.Permanent, new(0.5))] }],
        Placement = new(default, 0),
    };

    private static readonly Foundation[] Sound =
    [
        Pad,
        Pad with { Kind = FoundationKind.Well, Shaft = new(3) },
        Pad with { Kind = FoundationKind.Ribbed, Beam = new() },
        Pad with { Kind = FoundationKind.PileCap, Piles = new() { Diameter = 0.5, Positions = [default] } },
        Pad with { Kind = FoundationKind.Strap, InnerSize = new(), Supports = [Pad.Supports[0], Pad.Supports[0] with { At = new(5, 0) }] },
    ];

    [Theory]
    [InlineData(double.NaN, "invalid.not-finite")]
    [InlineData(1e12, "invalid.range")]
    [InlineData(-1e12, "invalid.range")]
    public void Each_number_has_a_range(double value, string error)
    {
        Assert.All(Sound, foundation => Assert.Empty(FoundationValidator.Faults(foundation)));
        var spoilt = Sound.SelectMany(foundation => Spoil(foundation, value))
            .Concat(Spoil(new BarChoice(0.012), value).Select(bars => (bars.Path, Value: (object)Pad.Barred(BarRoles.X, (BarChoice)bars.Value)))).ToList();

        Assert.True(spoilt.DistinctBy(one => one.Path).Count() > 100);
        Assert.All(spoilt, one => Assert.True(FoundationValidator.Faults((Foundation)one.Value).Any(fault => fault.Id == error), one.Path));
    }

    /// <summary>Copies of a record, each with one of its numbers replaced.</summary>
    private static IEnumerable<(string Path, object Value)> Spoil(object record, double value) =>
        from property in record.GetType().GetProperties().Where(property => property.CanWrite)
        from change in Changes(property.PropertyType, property.GetValue(record), value)
        select ($".{property.Name}{change.Path}", With(record, property, change.Value));

    private static IEnumerable<(string Path, object Value)> Changes(Type type, object? held, double value) => held switch
    {
        _ when (Nullable.GetUnderlyingType(type) ?? type) == typeof(double) => [("", value)],
        IList { Count: > 0 } list => Changes(type.GenericTypeArguments[0], list[0], value).Select(change => ($"[0]{change.Path}", (object)Replaced(list, type, change.Value))),
        not (null or Enum or Polygon) when held.GetType().Assembly == typeof(Foundation).Assembly => Spoil(held, value),
        _ => [],
    };

    private static Array Replaced(IList list, Type type, object first)
    {
        var copy = Array.CreateInstance(type.GenericTypeArguments[0], list.Count);
        list.CopyTo(copy, 0);
        copy.SetValue(first, 0);
        return copy;
    }

    private static object With(object record, PropertyInfo property, object value)
    {
        var copy = typeof(object).GetMethod(nameof(MemberwiseClone), BindingFlags.Instance | BindingFlags.NonPublic)?.Invoke(record, null) ?? throw new MissingMethodException();
        property.SetValue(copy, value);
        return copy;
    }
}
