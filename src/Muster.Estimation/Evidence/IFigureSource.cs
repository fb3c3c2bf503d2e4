namespace Muster.Estimation;

/// <summary>Gives the tables that the settings name, so that nothing here opens a file.</summary>
internal interface IFigureSource
{
    /// <summary>A table with all its columns, under the project's names for them.</summary>
    Table Table(FileSettings file, Findings findings);

    /// <summary>A table of figures by date and cell.</summary>
    /// <param name="file">The table.</param>
    /// <param name="yearEnd">The month in which a year such as 2016/17 ends.</param>
    /// <param name="values">For each column of figures, what it may be called. With none, the column of counts.</param>
    /// <param name="findings">Gets the warnings.</param>
    CountsTable Counts(CountsSettings file, MonthName yearEnd, string[][] values, Findings findings);

    LifeTable LifeTable(FileSettings file, Findings findings);
}
