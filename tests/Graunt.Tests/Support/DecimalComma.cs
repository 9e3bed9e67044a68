using System.Globalization;
using System.Runtime.CompilerServices;

namespace Graunt.Tests;

/// <summary>Every test runs under a decimal comma, so that code which leans on the machine's culture fails.</summary>
internal static class DecimalComma
{
    [ModuleInitializer]
    public static void Apply()
    {
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (culture.NumberFormat.NumberDecimalSeparator, culture.NumberFormat.NumberGroupSeparator) = (",", ".");
        CultureInfo.CurrentCulture = CultureInfo.DefaultThreadCurrentCulture = culture;
    }
}
