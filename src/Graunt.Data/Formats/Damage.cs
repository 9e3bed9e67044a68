namespace Graunt.Data;

/// <summary>One message for a file that starts as its format should and then does not go on so.</summary>
internal static class Damage
{
    public static InputException In(string format, Place place) => new($"this {format} is damaged or cut short. Download or save it again.", place);

    /// <summary>Runs another library's reader, which on damaged bytes may throw anything at all.</summary>
    public static T Guard<T>(string format, Place place, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (OutOfMemoryException)
        {
            throw new InputException($"this {format} is too large for the memory at hand, or is damaged. Save the table as CSV.", place);
        }
        catch (Exception fault) when (fault is not (InputException or OperationCanceledException))
        {
            throw In(format, place);
        }
    }
}
