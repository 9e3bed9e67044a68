namespace Graunt.Analyses;

/// <summary>The library knows the age and quantity at fault. This adds the cell, and the option that helps.</summary>
internal static class LibraryFaults
{
    public static InputException Explain(MortalityDataException fault, Group group)
    {
        Role? role = Roles.All.FirstOrDefault(role => role.Name == fault.Quantity && group.Has(role));
        return Explain(fault, group.PlaceOf(role, fault.Age));
    }

    public static InputException Explain(MortalityDataException fault, Place? place)
    {
        string remedy = fault.Quantity switch
        {
            "last_age" => $" If it is meant to be open, write it as {fault.Age?.Start}+; otherwise extrapolate with --extend-to 110.",
            "extension" => " See --extend-to, --ages and --open-age.",
            "open_age" => " Choose another --open-age.",
            _ => "",
        };
        string message = fault.Message is [_, >= 'a' or ' ', ..] ? char.ToLowerInvariant(fault.Message[0]) + fault.Message[1..] : fault.Message;
        return new(message + remedy, place);
    }
}
