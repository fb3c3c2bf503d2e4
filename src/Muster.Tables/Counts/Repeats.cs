namespace Muster.Tables;

/// <summary>What to do where a file gives one series different counts for the same date.</summary>
internal enum Repeats
{
    /// <summary>Stop, and name the lines.</summary>
    Refuse,

    /// <summary>Use the count that comes first in the file, with a warning.</summary>
    First,

    /// <summary>Use the count that comes last in the file, with a warning.</summary>
    Last,
}
